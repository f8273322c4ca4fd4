// A card is a chart with its caption. Where a study has more axes than a chart can show, the
// caption is a menu, which the cards of the same slices share.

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

function caption(choice) {
  if (choice.items.length === 1) return element('span', {}, choice.items[0].caption);
  const menu = element('select', { ariaLabel: 'The values of the other axes' });
  choice.items.forEach((item) => menu.append(element('option', {}, item.caption)));
  menu.addEventListener('change', () => {
    choice.chosen = menu.selectedIndex;
    redraw();
  });
  return menu;
}

/** `content` gives an item's { stem, option, notes }. */
function addCard(section, choice, content) {
  const title = caption(choice);
  const save = element('button', {}, 'Save SVG');
  const canvas = element('div', { className: 'chart' });
  const notes = element('div', { className: 'notes' });
  byId(section).querySelector('.cards').append(element('figure', {}, element('figcaption', {}, title, save), canvas, notes));
  const chart = echarts.init(canvas, null, { renderer: 'svg' });
  new ResizeObserver(() => chart.resize()).observe(canvas);
  cards.push(() => {
    const item = choice.items[choice.chosen];
    const shown = content(item);
    title.selectedIndex = choice.chosen;
    chart.setOption(shown.option, { notMerge: true });
    notes.replaceChildren(...shown.notes);
    save.onclick = () => download(`${shown.stem}-${item.slug}.svg`, new XMLSerializer().serializeToString(canvas.querySelector('svg')));
  });
}

function addPanelCard(section, choice, measure) {
  addCard(section, choice, (panel) => ({
    stem: `${measure.stem(panel.metric)}-vs-${panel.column}`,
    option: panelOption(panel, measure),
    notes: [...levelNotes(panel), ...measure.notes(panel)].map((note) => element('p', {}, note)),
  }));
}

function addScenarioCard(choice) {
  addCard('distribution', choice, (scenario) => {
    const points = scenario.points.filter((point) => !view.hidden.has(point.curve));
    const metric = scenarioMetric(scenario);
    return { stem: 'distribution', option: distributionOption(metric, points), notes: [scenarioTable(metric, points)] };
  });
}
