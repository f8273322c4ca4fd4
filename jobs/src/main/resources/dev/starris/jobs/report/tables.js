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
      paired.ringed ? 'heavy tail' : interval(paired, metric.decimals),
    ];
  });
  return table(['Curve', '5%', 'Median', '95%', 'Outage', `${metric.differenceUnit} over ${view.reference.name}`, '95% interval'], rows);
}

function showPoints(limit) {
  const units = (field) => [...new Set(metrics.map((metric) => metric[field]))].join(' or ');
  const optional = [
    ['Unrefined', 'unrefined'],
    ['Bound', 'bound'],
    [`Gap (${units('differenceUnit')})`, 'gap'],
  ].filter(([, field]) => distinctPoints.some((point) => field in point));
  const remarks = [
    ['Errors', 'error', (point) => whole(point.error)],
    ['Heavy tail', 'heavy_tail', (point) => (point.heavy_tail ? `use the median, ${level(point.metric, point.p50)}` : ABSENT)],
  ].filter(([, field]) => distinctPoints.some((point) => point[field]));
  const points = distinctPoints.slice(0, limit);
  const rows = points.map((point) => [
    point.curve.name,
    ...(metrics.length > 1 ? [point.metric.id] : []),
    point.traffic,
    ...point.values.map((value) => value || ABSENT),
    level(point.metric, point.mean),
    interval(mean.sample(point), point.metric.decimals),
    ...optional.map(([, field]) => level(point.metric, point[field])),
    ...STATUSES.map((status) => whole(point[status])),
    ...remarks.map(([, , cell]) => cell(point)),
  ]);
  const titles = ['Curve', ...(metrics.length > 1 ? ['Objective'] : []), 'Traffic', ...data.axes, `Mean (${units('unit')})`, '95% interval', ...optional.map(([title]) => title)];
  titles.push(...STATUSES.map((status) => status[0].toUpperCase() + status.slice(1).replace('_', ' ')), ...remarks.map(([title]) => title));
  const marked = (point) => point.lacking > 0 || point.error > 0 || point.heavy_tail;
  byId('points').querySelector('.scroll').replaceChildren(table(titles, rows, (i) => (marked(points[i]) ? 'marked' : '')));
  byId('all-points').hidden = points.length === distinctPoints.length;
  byId('all-points').textContent = `Show all ${whole(distinctPoints.length)} points`;
}

const total = (field) => distinctPoints.reduce((sum, point) => sum + point[field], 0);

function showTotals() {
  const statuses = STATUSES.map((status) => `${whole(total(status))} ${status.replace('iteration_', 'at the iteration ')}`);
  byId('totals').textContent =
    `${counted(total('rows'), 'row')} at ${counted(distinctPoints.length, 'point')}: ${statuses.join(', ')}.`;
}

function showWarnings() {
  const where = (field) => counted(distinctPoints.filter((point) => point[field]).length, 'point');
  const warnings = {
    lacking:
      `Rows without a design: ${whole(total('lacking'))}, at ${where('lacking')}. ` +
      'The means leave them out, so those points look better than they are.',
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
  for (const [field, text] of Object.entries(warnings)) {
    if (total(field) > 0) byId('warning').append(element('p', { className: 'warning' }, text));
  }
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
