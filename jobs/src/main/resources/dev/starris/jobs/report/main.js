// Lays the page out, and ties its controls to the view.

function addCurveSwitches() {
  for (const curve of data.curves) {
    const box = element('input', { type: 'checkbox', checked: true, id: `show-${data.curves.indexOf(curve)}` });
    box.style.accentColor = curve.colour;
    box.addEventListener('change', () => {
      view.hidden[box.checked ? 'delete' : 'add'](curve);
      redraw();
    });
    byId('curves').append(element('label', {}, box, ` ${curve.name}`));
  }
}

/** A switch is disabled where no point has the field that it would show. */
function bindSwitch(name, field) {
  const box = byId(name);
  box.disabled = !data.points.some((point) => field in point);
  box.checked = view[name] && !box.disabled;
  box.addEventListener('change', () => {
    view[name] = box.checked;
    redraw();
  });
}

function bindReference() {
  const menu = byId('reference');
  menu.append(...data.curves.map((curve) => element('option', {}, curve.name)));
  menu.addEventListener('change', () => {
    view.reference = data.curves[menu.selectedIndex];
    redraw();
  });
}

function addThreshold(metric) {
  const step = metric.digits ? 'any' : 1 / metric.stepsPerUnit;
  const input = element('input', { type: 'number', id: `threshold-${metric.id}`, step, value: view.thresholds.get(metric) });
  if (metric.digits) input.style.width = `${metric.digits + 9}ch`;
  const note = element('span', { id: `note-${metric.id}`, role: 'status' });
  const text = element('strong', {});
  const label = `${metric.heading} ${metric.higherIsBetter ? 'target' : 'budget'} `;
  byId('thresholds').append(element('label', {}, label, input, ` ${metric.unit}`), note);
  byId('outages').append(metric.higherIsBetter ? `have their ${metric.title} below ` : `have their ${metric.title} above `, text, ', ');
  const read = () => {
    const asked = input.valueAsNumber;
    if (Number.isFinite(asked)) view.thresholds.set(metric, exactThreshold(metric, asked));
    text.textContent = thresholdText(metric);
    note.textContent = asked === view.thresholds.get(metric) ? '' : `Showing ${text.textContent}, ${metric.digits ? 'at which the outage is exact' : `a multiple of ${step}`}.`;
    redraw();
  };
  input.addEventListener('input', read);
  read();
}

/** Links stop short of the bar, whose height grows with the curves. A tall one scrolls away. */
function keepBarClear() {
  const bar = document.querySelector('nav');
  const fit = () => {
    bar.classList.toggle('tall', bar.offsetHeight > innerHeight / 4);
    const covered = getComputedStyle(bar).position === 'sticky' ? bar.offsetHeight : 0;
    document.documentElement.style.scrollPaddingTop = `${covered + 8}px`;
  };
  addEventListener('resize', fit);
  fit();
}

function leaveOutEmptySections() {
  for (const { parentElement: section } of document.querySelectorAll('.cards:empty')) {
    section.hidden = true;
    document.querySelector(`nav a[href="#${section.id}"]`).hidden = true;
  }
}

const slices = choices(data.panels, (panel) => `${panel.metric.id} ${panel.column} ${panel.traffic}`);
const columns = slices.map((choice) => choice.items[0].column);
slices.sort((a, b) => columns.indexOf(a.items[0].column) - columns.indexOf(b.items[0].column));
// The figures of convergence share a card for each objective.
choices(data.figures, ({ section, name }) => (section === 'work' ? name.split('-vs-')[0] : name)).forEach(addFigureCard);
for (const choice of slices) {
  addPanelCard('means', choice, mean);
  if (data.curves.length > 1) addPanelCard('differences', choice, difference);
  addPanelCard('outage', choice, outage);
  for (const quantity of data.quantities) {
    if (choice.items.some((panel) => quantity.id in panel.quantityNotes)) addPanelCard(quantity.section, choice, beside(quantity));
  }
}
choices(data.scenarios, (scenario) => `${scenarioMetric(scenario).id} ${scenario.traffic}`).forEach(addScenarioCard);
if (data.scenes.length) addSceneCards();
leaveOutEmptySections();

showTotals();
showWarnings();
showPoints();
['achieved', 'work'].forEach(showQuantities);
showRuns();
addCurveSwitches();
bindSwitch('intervals', 'ci_high');
bindSwitch('unrefined', 'unrefined');
bindSwitch('bounds', 'bound');
for (const name of ['shareIntervals', 'outageIntervals', 'logDistribution', 'logOutage']) bindSwitch(name, 'steps');
bindReference();
metrics.forEach(addThreshold);
keepBarClear();
