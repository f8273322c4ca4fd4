// The tables, and the text about the study.

const FIRST_POINTS = 200;

function scenarioTable(points) {
  const rows = points.map((point) => {
    const paired = difference.sample(point);
    return [
      point.look.name,
      ...['p05', 'p50', 'p95'].map((rank) => fixed(point[`${rank}_power_dbm`])),
      outage.text(outage.sample(point)),
      fixed(paired.y),
      interval(paired),
    ];
  });
  return table(['Scheme', '5%', 'Median', '95%', 'Outage', `dB over ${view.reference.name}`, '95% interval'], rows);
}

function showPoints(most) {
  const optional = [
    ['Unrefined', 'mean_unrefined_power_dbm'],
    ['Lower bound', 'mean_lower_bound_dbm'],
    ['Gap (dB)', 'mean_gap_db'],
  ].filter(([, field]) => data.points.some((point) => field in point));
  const points = data.points.slice(0, most);
  const rows = points.map((point) => [
    point.look.name,
    point.scenario.traffic,
    ...point.scenario.values.map((value) => value || ABSENT),
    fixed(point.mean_power_dbm),
    interval(power.sample(point)),
    ...optional.map(([, field]) => fixed(point[field])),
    ...STATUSES.map((status) => whole(point[status])),
  ]);
  const titles = ['Scheme', 'Traffic', ...data.axes, 'Mean', '95% interval', ...optional.map(([title]) => title)];
  titles.push('Solved', 'Iteration limit', 'Infeasible', 'Failed');
  byId('points').querySelector('.scroll').replaceChildren(table(titles, rows, (i) => (points[i].lacking ? 'lacking' : '')));
  byId('all-points').hidden = points.length === data.points.length;
  byId('all-points').textContent = `Show all ${whole(data.points.length)} points`;
}

function showTotals() {
  const total = (field) => data.points.reduce((sum, point) => sum + point[field], 0);
  const statuses = STATUSES.map((status) => `${whole(total(status))} ${status.replace('iteration_', 'at the iteration ')}`);
  byId('totals').textContent =
    `${counted(total('rows'), 'row')} at ${counted(data.points.length, 'point')}: ${statuses.join(', ')}.`;
  const lacking = data.points.filter((point) => point.lacking > 0).length;
  byId('warning').hidden = lacking === 0;
  byId('warning').textContent =
    `Rows without a design: ${whole(total('lacking'))}, at ${counted(lacking, 'point')}. ` +
    'The means leave them out, so they understate the power that those points need.';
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
