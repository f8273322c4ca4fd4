// The study's data, as PageData writes it, and what the reader has chosen to see.

const data = JSON.parse(byId('data').textContent);
// An error is no result, so it is not among a point's rows.
const STATUSES = ['solved', 'iteration_limit', 'infeasible', 'failed'];

for (const scenario of data.scenarios) {
  scenario.points = scenario.points.map((place) => data.points[place]);
  scenario.points.forEach((point) => Object.assign(point, { scenario }));
}
data.points.forEach((point, place) => {
  point.place = place;
  point.look = data.schemes.find((scheme) => scheme.id === point.scheme);
  point.rows = STATUSES.reduce((sum, status) => sum + point[status], 0);
  point.lacking = point.infeasible + point.failed;
});

const schemes = data.schemes.filter((scheme) => data.points.some((point) => point.look === scheme));

/** The point's steps of [power in dBm, rows that need no more]. */
function steps(point) {
  const result = [];
  for (let i = 0, bin = 0, served = 0; i < point.levels.length; i += 2) {
    bin += point.levels[i];
    served += point.levels[i + 1];
    result.push([bin / data.binsPerDb, served]);
  }
  return result;
}

function unserved(point, budget) {
  const within = steps(point).filter(([level]) => level <= budget);
  return point.rows - (within.length ? within[within.length - 1][1] : 0);
}

/** One that splits the first scenario's schemes, so that its outages say something. */
function firstBudget() {
  const medians = (points) => points.map((point) => point.p50_power_dbm).filter(Number.isFinite);
  const found = data.scenarios.map((scenario) => medians(scenario.points)).find((some) => some.length);
  return found ? Math.ceil(found.sort((a, b) => a - b)[Math.floor(found.length / 2)]) : 0;
}

const view = {
  hidden: new Set(),
  intervals: true,
  unrefined: false,
  bounds: false,
  reference: schemes[0],
  budget: firstBudget(),
};

const shownSchemes = () => schemes.filter((scheme) => !view.hidden.has(scheme));
