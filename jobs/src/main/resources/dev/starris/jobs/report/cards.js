// A card is a chart with its caption. Where a study has more axes than a chart can show, a
// menu chooses among the slices, together for all cards that have the same ones.

const cards = [];

function redraw() {
  cards.forEach((draw) => draw());
}

/** The items with equal keys, as choices of which the first is chosen. */
function choices(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), { items: [], chosen: 0 });
    groups.get(key(item)).items.push(item);
  }
  return [...groups.values()];
}

/** The captions without the settings that all of them have, so that a menu has room for the rest. */
function differingParts(captions) {
  const parts = captions.map((caption) => caption.split(/, (?![−\d])/));
  const shared = parts[0].filter((part) => parts.every((other) => other.includes(part)));
  return parts.map((own, i) => own.filter((part) => !shared.includes(part)).join(', ') || captions[i]);
}

function sliceMenu(choice) {
  const menu = element('select', { ariaLabel: 'The values of the other axes' });
  differingParts(choice.items.map((item) => item.caption)).forEach((text) => menu.append(element('option', {}, text)));
  menu.addEventListener('change', () => {
    choice.chosen = menu.selectedIndex;
    redraw();
  });
  return menu;
}

/** Returns a function that brings the caption and the button up to date, and gives the chosen item. */
function addFrame(section, choice, ...content) {
  const title = element('span', {});
  const menus = choice.items.length > 1 ? [sliceMenu(choice)] : [];
  const button = element('button', {}, 'Save SVG');
  byId(section).querySelector('.cards').append(element('figure', {}, element('figcaption', {}, title, button, ...menus), ...content));
  return (save) => {
    title.textContent = choice.items[choice.chosen].caption;
    menus.forEach((menu) => Object.assign(menu, { selectedIndex: choice.chosen }));
    button.onclick = save;
    return choice.items[choice.chosen];
  };
}

/** `content` gives an item's { stem, option, notes }. */
function addCard(section, choice, content) {
  const canvas = element('div', { className: 'chart' });
  const notes = element('div', { className: 'notes' });
  const show = addFrame(section, choice, canvas, notes);
  const chart = echarts.init(canvas, null, { renderer: 'svg' });
  const draw = () => {
    const item = show(() => download(`${shown.stem}-${item.slug}.svg`, captionedSvg(chart, item.caption, sentences)));
    const shown = content(item);
    const { option, height } = fitted(shown.option, canvas.clientWidth);
    canvas.style.height = `${height}px`;
    if (height !== chart.getHeight() || canvas.clientWidth !== chart.getWidth()) {
      chart.clear();
      chart.resize();
    }
    chart.setOption(option, { notMerge: true });
    notes.replaceChildren(...shown.notes);
    const sentences = [...notes.querySelectorAll('p')].map((note) => note.textContent);
  };
  cards.push(draw);
  // A frame later, since drawing changes the height of what is observed.
  new ResizeObserver(() => requestAnimationFrame(() => canvas.clientWidth !== chart.getWidth() && draw())).observe(canvas);
}

function addPanelCard(section, choice, measure) {
  addCard(section, choice, (panel) => ({
    stem: `${measure.stem(panel.metric)}-vs-${panel.column}`,
    option: magnified(panelOption(panel, measure)),
    notes: [...levelNotes(panel), ...measure.notes(panel)].map((note) => element('p', {}, note)),
  }));
}

/** Figures as their files have them. As images, they can run nothing. */
function addFigureCard(choice) {
  const image = element('img', {});
  const show = addFrame(choice.items[0].section, choice, image);
  cards.push(() => {
    const { name, svg } = show(() => download(name, svg));
    Object.assign(image, { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: name });
  });
}

function addScenarioCard(choice) {
  addCard('distribution', choice, (scenario) => {
    const points = scenario.points.filter((point) => !view.hidden.has(point.curve));
    const metric = scenarioMetric(scenario);
    const notes = [element('p', {}, `The upright line is at ${thresholdText(metric)}.`), scenarioTable(metric, points)];
    return { stem: 'distribution', option: magnified(distributionOption(metric, points)), notes };
  });
}
