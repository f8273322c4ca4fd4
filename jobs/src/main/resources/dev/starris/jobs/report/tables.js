// The tables, and the text about the study.

const FIRST_POINTS = 200;

function scenarioTable(metric, points) {
  const rows = points.map((point) => {
    const paired = difference.sample(point);
    return [
      point.curve.name,
      ...['p05', 'p50', 'p95'].map((rank) => level(metric, point[rank])),
      outage.text(outage.sample(point)),
      level(metric, paired.y),
      paired.ringed ? 'heavy tail' : interval(paired, metric),
    ];
  });
  const ranks = ['5%', 'Median', '95%'].map((rank) => titled(rank, metric.unit));
  return table(['Curve', ...ranks, 'Outage', `${metric.differenceUnit || 'Difference'} over ${view.reference.name}`, '95% interval'], rows);
}

/** A section's table of points. A column is a title and a function that gives a point's cell. */
function showTable(section, points, figures, limit = FIRST_POINTS) {
  const columns = [
    ['Curve', (point) => point.curve.name],
    ...(points.some((point) => point.metric !== points[0].metric) ? [['Objective', (point) => point.metric.title]] : []),
    ['Traffic', (point) => point.traffic],
    ...data.axes.map((title, i) => [title, (point) => point.values[i] || ABSENT]),
    ...figures,
  ];
  const rows = points.slice(0, limit).map((point) => columns.map(([, cell]) => cell(point)));
  const classOfRow = (i) => (points[i].leftOut > 0 || points[i].heavy_tail ? 'marked' : '');
  byId(section).querySelector('.scroll').replaceChildren(table(columns.map(([title]) => title), rows, classOfRow));
  Object.assign(byId(section).querySelector('.show-all'), {
    hidden: rows.length === points.length,
    textContent: `Show all ${whole(points.length)} points`,
    onclick: () => showTable(section, points, figures, Infinity),
  });
}

/** The unit stands in the title if all objectives share it, and else in each cell. */
function columnInUnit(title, unit, cell) {
  if (metrics.every((metric) => metric[unit] === metrics[0][unit])) return [titled(title, metrics[0][unit]), cell];
  return [title, (point) => (cell(point) === ABSENT ? ABSENT : `${cell(point)} ${point.metric[unit]}`)];
}

const ifAny = (test, column) => (distinctPoints.some(test) ? [column] : []);
const leftOutColumn = () =>
  ifAny((point) => point.leftOut, ['Left out', (point) => (point.leftOut ? roughPercent(shareOf(point, point.leftOut)) : ABSENT)]);

/** Rounded down: 100% means every row. */
const shareProven = (point) => ('share_proven' in point ? `${Math.floor(100 * point.share_proven + 1e-9)}%` : ABSENT);

function showPoints() {
  byId('proven').hidden = !distinctPoints.some((point) => 'share_proven' in point);
  const figure = (title, field, unit = 'unit') => columnInUnit(title, unit, (point) => level(point.metric, point[field]));
  const optional = (title, field, unit) => ifAny((point) => field in point, figure(title, field, unit));
  const median = (point) => `use the median, ${level(point.metric, point.p50)} ${point.metric.unit}`;
  showTable('points', distinctPoints, [
    figure(metrics.length === 1 ? `Mean ${metrics[0].digits && !metrics[0].unit ? 'of ' : ''}${metrics[0].title}` : 'Mean', 'mean'),
    ...leftOutColumn(),
    columnInUnit('95% interval', 'unit', (point) => interval(estimate(point), point.metric)),
    ...ifAny((point) => point.adjusted, columnInUnit('Adjusted mean', 'unit', (point) => level(point.metric, point.adjusted?.y))),
    ...ifAny((point) => point.adjusted, columnInUnit('Its 95% interval', 'unit', (point) => interval(sampled(point.adjusted ?? {}), point.metric))),
    ...optional('Algorithms 1 to 3 alone', 'unrefined'),
    ...optional('Bound', 'bound'),
    ...optional('Gap', 'gap', 'differenceUnit'),
    ...ifAny((point) => 'share_proven' in point, ['Proven optimal', shareProven]),
    ...STATUSES.map((status) => [capitalised(status).replace('_', ' '), (point) => whole(point[status])]),
    ...ifAny((point) => point.error, ['Errors', (point) => whole(point.error)]),
    ...ifAny((point) => point.heavy_tail, ['Heavy tail', (point) => (point.heavy_tail ? median(point) : ABSENT)]),
  ]);
}

function showQuantities(section) {
  const measures = data.quantities.filter((quantity) => quantity.section === section).map(beside);
  const figures = measures.flatMap(({ quantity, sample, intervalTitle = '95% interval' }) => [
    [quantity.axisTitle, (point) => level(quantity, sample(point).y)],
    [intervalTitle, (point) => interval(sample(point), quantity)],
  ]);
  const points = distinctPoints.filter((point) => measures.some(({ sample }) => sample(point).y !== undefined));
  if (measures.length) showTable(section, points, section === 'work' ? figures : [...figures, ...leftOutColumn()]);
}

const total = (field) => distinctPoints.reduce((sum, point) => sum + point[field], 0);

function showTotals() {
  const statuses = STATUSES.map((status) => `${whole(total(status))} ${status.replace('iteration_', 'at the iteration ')}`);
  byId('totals').textContent =
    `${counted(total('rows'), 'row')} at ${counted(distinctPoints.length, 'point')}: ${statuses.join(', ')}.`;
}

function showWarnings() {
  const where = (field) => counted(distinctPoints.filter((point) => point[field]).length, 'point');
  const flattered = data.curves.flatMap((curve) => {
    const shares = distinctPoints.filter((point) => point.curve === curve).map((point) => shareOf(point, point.leftOut));
    return shares.some((share) => share > 0 && share < 1) ? [legendName(curve, shares)] : [];
  });
  const warnings = {
    lacking:
      `Rows without a design: ${whole(total('lacking'))}, at ${where('lacking')}. ` +
      'The means leave them out, and the outage counts them.',
    heavy_tail:
      `A few rows decide the mean at ${where('heavy_tail')}, so neither it nor its interval can be trusted there. ` +
      'Use the median, which the table of points gives.',
    theirError:
      `Rows in which a designer's program broke down: ${whole(total('theirError'))}, at ${where('theirError')}. ` +
      'They are in no figure here, and the next run with that designer computes them again.',
    ownError:
      `Rows in which the solver threw an exception: ${whole(total('ownError'))}, at ${where('ownError')}. ` +
      'That is a bug in starris. They are in no figure here, and the next run of their study computes them again.',
  };
  const texts = Object.keys(warnings).filter((field) => total(field) > 0).map((field) => warnings[field]);
  if (flattered.length) {
    texts.unshift(`These curves can look better than they are, since the rows that they leave out are often the hard ones: ${flattered.join(', ')}. ` +
      'The differences compare two curves on the same rows.');
  }
  byId('warning').append(...[...texts, ...data.warnings].map((text) => element('p', { className: 'warning' }, text)));
}

function showRuns() {
  data.runs.forEach((run, index) => {
    const changed = run.changed.map(([key, value]) => `${key} = ${value}`).join('\n');
    byId('study').append(
      data.runs.length > 1 ? element('h3', {}, `Run ${index + 1} of ${data.runs.length}`) : '',
      element('p', {}, `starris ${run.engine} on Spark ${run.spark} and Java ${run.java}. These keys differ from the defaults:`),
      element('pre', {}, changed || 'none'),
      element('details', {}, element('summary', {}, 'The whole study, as a file to run'), element('pre', {}, run.study)));
  });
}
