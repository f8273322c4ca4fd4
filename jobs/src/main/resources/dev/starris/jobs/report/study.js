// The study's data, as PageData writes it, and what the reader has chosen to see.

const data = JSON.parse(byId('data').textContent);
// An error is no result, so it is not among a point's rows.
const STATUSES = ['solved', 'iteration_limit', 'infeasible', 'failed', ...(data.points.some((point) => point.invalid) ? ['invalid'] : [])];

const metricNamed = (id) => data.metrics.find((metric) => metric.id === id);

for (const panel of data.panels) panel.metric = metricNamed(panel.metric);
for (const scenario of data.scenarios) {
  scenario.points = scenario.points.map((place) => data.points[place]);
  scenario.points.forEach((point) => Object.assign(point, { scenario }));
}
data.points.forEach((point, place) => {
  point.place = place;
  point.curve = data.curves[point.curve];
  point.metric = metricNamed(point.metric);
  point.rows = STATUSES.reduce((sum, status) => sum + point[status], 0);
  point.ownError = point.theirs ? 0 : point.error;
  point.theirError = point.error - point.ownError;
  point.lacking = point.infeasible + point.failed + point.invalid;
});

// A point stands in each scenario that it fits, but counts once.
const distinctPoints = [...new Map(data.points.map((point) => [point.id, point])).values()];

const { metrics } = data;
// A figure's file abbreviates a long formula, but here it must be told from the others.
for (const metric of metrics.filter((it) => it.digits && !it.unit)) metric.heading = metric.title;
for (const quantity of data.quantities.filter((it) => it.section === 'work')) quantity.digits = 4;
const scenarioMetric = (scenario) => scenario.points[0].metric;

/** A number of the point's rows and errors as a share of them all. */
const shareOf = (point, count) => count / Math.max(1, point.rows + point.error);

/** A curve's name in a legend, with the shares of rows that its values leave out. */
function legendName(curve, shares) {
  const drawn = shares.filter((share) => share < 1);
  const most = drawn.reduce((a, b) => Math.max(a, b), 0);
  if (most === 0) return curve.name;
  return `${curve.name} (${most >= 0.01 && drawn.some((share) => share < most) ? 'up to ' : ''}${roughPercent(most)} left out)`;
}

/** The point's steps of [level, rows at or below it]. */
function steps(point) {
  const result = [];
  for (let i = 0; i < point.steps.length; i += 2) result.push([point.steps[i] ?? -Infinity, point.steps[i + 1]]);
  return result;
}

/** The rows that have no value of the objective. */
const valueless = (point) => point.rows - (point.steps[point.steps.length - 1] ?? 0);

/** The nearest threshold at or below this one at which outages are exact. */
function exactThreshold(metric, asked) {
  if (!metric.digits) return Math.floor(asked * metric.stepsPerUnit + 1e-9) / metric.stepsPerUnit;
  const [mantissa, exponent] = asked.toExponential(11).split('e');
  const digits = Math.floor(Number(`${mantissa}e${metric.exactDigits - 1}`));
  return Number(`${digits}e${exponent - metric.exactDigits + 1}`);
}

/** The rows that are worse than the threshold, or have no design. */
function unserved(point, threshold) {
  const rowsWhere = (test) => steps(point).filter(([value]) => test(value)).pop()?.[1] ?? 0;
  return point.metric.higherIsBetter
    ? valueless(point) + rowsWhere((value) => value < threshold)
    : point.rows - rowsWhere((value) => value <= threshold);
}

/** One that splits the first scenario's curves, so that its outages say something. */
function firstThreshold(metric) {
  const medians = (points) => points.filter((point) => point.metric === metric).map((point) => point.p50).filter(Number.isFinite);
  const found = data.scenarios.map((scenario) => medians(scenario.points)).find((some) => some.length);
  if (!found) return 0;
  const middle = found.sort((a, b) => a - b)[Math.floor(found.length / 2)];
  if (metric.digits) return exactThreshold(metric, Number(middle.toPrecision(metric.digits - 1)));
  const coarseSteps = metric.stepsPerUnit / 10;
  return Math.ceil(coarseSteps * middle) / coarseSteps;
}

const view = {
  hidden: new Set(),
  intervals: data.bands,
  shareIntervals: data.bands,
  outageIntervals: data.bands,
  logDistribution: false,
  logOutage: false,
  unrefined: false,
  bounds: data.bounds,
  reference: data.curves[0],
  thresholds: new Map(metrics.map((metric) => [metric, firstThreshold(metric)])),
};

function thresholdText(metric) {
  const threshold = view.thresholds.get(metric);
  return `${metric.digits ? shortest(threshold) : fixed(threshold, Math.log10(metric.stepsPerUnit))} ${metric.unit}`.trim();
}

const shownCurves = () => data.curves.filter((curve) => !view.hidden.has(curve));
