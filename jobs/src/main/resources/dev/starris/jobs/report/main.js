// Lays the page out, and ties its controls to the view.

function addSchemeSwitches() {
  for (const scheme of schemes) {
    const box = element('input', { type: 'checkbox', checked: true, id: `show-${scheme.id}` });
    box.style.accentColor = scheme.colour;
    box.addEventListener('change', () => {
      view.hidden[box.checked ? 'delete' : 'add'](scheme);
      redraw();
    });
    byId('schemes').append(element('label', {}, box, ` ${scheme.name}`));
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
  menu.append(...schemes.map((scheme) => element('option', {}, scheme.name)));
  menu.addEventListener('change', () => {
    view.reference = schemes[menu.selectedIndex];
    redraw();
  });
}

function bindBudget() {
  const input = byId('budget');
  const read = () => {
    const asked = input.valueAsNumber;
    if (Number.isFinite(asked)) view.budget = Math.floor(asked * data.binsPerDb + 1e-9) / data.binsPerDb;
    const text = `${fixed(view.budget, 1)} dBm`;
    byId('budget-text').textContent = text;
    byId('budget-note').textContent = asked === view.budget ? '' : `Showing ${text}: a budget is a multiple of 0.1 dBm.`;
    redraw();
  };
  input.value = view.budget;
  input.addEventListener('input', read);
  read();
}

function leaveOut(section) {
  byId(section).hidden = true;
  document.querySelector(`nav a[href="#${section}"]`).hidden = true;
}

const slices = choices(data.panels, (panel) => `${panel.column} ${panel.traffic}`);
const columns = slices.map((choice) => choice.items[0].column);
slices.sort((a, b) => columns.indexOf(a.items[0].column) - columns.indexOf(b.items[0].column));
for (const choice of slices) {
  addPanelCard('power', choice, power);
  if (schemes.length > 1) addPanelCard('differences', choice, difference);
  addPanelCard('outage', choice, outage);
}
if (schemes.length === 1) leaveOut('differences');
choices(data.scenarios, (scenario) => scenario.traffic).forEach(addScenarioCard);

showTotals();
showWarnings();
showPoints(FIRST_POINTS);
byId('all-points').addEventListener('click', () => showPoints(Infinity));
showRuns();
addSchemeSwitches();
bindSwitch('intervals', 'ci_high_dbm');
bindSwitch('unrefined', 'mean_unrefined_power_dbm');
bindSwitch('bounds', 'mean_lower_bound_dbm');
bindReference();
bindBudget();
