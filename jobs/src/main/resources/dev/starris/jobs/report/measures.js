// What a panel can show. A measure's sample of a point is { y, low, high, leftOut, ringed, remark }.
// Its y is undefined where the point has none, and leftOut counts the rows that y does not cover.

function rowsRemark(point, leftOut) {
  return leftOut > 0 ? `leaves out ${whole(leftOut)} of ${whole(point.rows + point.error)}` : counted(point.rows, 'row');
}

function meanRemark(point) {
  const rows = rowsRemark(point, point.leftOut);
  if (point.adjusted) return `${rows}, adjusted by ${whole(point.adjusted.rows)} of starris`;
  return point.heavy_tail ? `${rows}; heavy tail, median ${level(point.metric, point.p50)} ${point.metric.unit}` : rows;
}

const estimate = ({ mean: y, ci_low: low = -Infinity, ci_high: high }) => ({ y, low, high });
const sampled = ({ y, low = -Infinity, high }) => ({ y, low, high });

const mean = {
  stem: (metric) => metric.id,
  hasOverlay: true,
  title: (metric) => metric.axisTitle,
  text: (sample, metric) => `${level(metric, sample.y)} ${metric.unit}`,
  notes: (panel) => panel.notes,
  hasIntervals: () => view.intervals,
  sample: (point) => ({
    ...(point.adjusted ? sampled(point.adjusted) : estimate(point)),
    leftOut: point.leftOut,
    ringed: point.heavy_tail,
    remark: meanRemark(point),
  }),
  companions: (metric) => [
    ...(view.unrefined ? [{ name: 'Algorithms 1 to 3', key: 'Algorithms 1 to 3 alone', dash: 'dashed', field: 'unrefined' }] : []),
    ...(view.bounds ? [{ name: 'bound', key: `Proven ${metric.higherIsBetter ? 'upper' : 'lower'} bound`, dash: 'dotted', field: 'bound' }] : []),
  ],
};

/** Something beside the objective: what designs achieve on the true channels, a time or an extra number. */
const beside = (quantity) => ({
  stem: () => (quantity.section === 'achieved' ? `achieved-${quantity.id}` : quantity.id),
  quantity,
  title: () => quantity.axisTitle,
  text: (sample) => `${level(quantity, sample.y)} ${quantity.unit}`,
  notes: (panel) => panel.quantityNotes[quantity.id] ?? [],
  hasIntervals: () => view.intervals,
  sample(point) {
    const { leftOut, ...figures } = point.quantities[quantity.id];
    return { ...sampled(figures), leftOut, remark: rowsRemark(point, leftOut) };
  },
  companions: () => [],
  ...(quantity.id === 'time' && { intervalTitle: 'Quartiles', range: () => ({ type: 'log' }) }),
});

function pairedSample(point) {
  // A column without effect, as access is under multicast, matches any value.
  const matches = ({ curve }) => curve.values.every((value, i) => value === null || value === view.reference.values[i]);
  const { points } = point.scenario;
  const reference = points.find(({ curve }) => curve === view.reference) ?? points.find(matches);
  const isPair = (pair, a, b) => pair.point === a?.place && pair.reference === b?.place;
  const pair = point.scenario.pairs.find((it) => isPair(it, point, reference) || isPair(it, reference, point));
  if (!pair) return {};
  const forward = pair.point === point.place;
  const fewerRows = Math.min(point.rows + point.error, reference.rows + reference.error);
  const y = forward ? pair.difference : -pair.difference;
  return {
    y,
    ...(pair.halfWidth === undefined ? {} : { low: y - pair.halfWidth, high: y + pair.halfWidth }),
    leftOut: Math.max(point.leftOut, fewerRows - pair.pairs),
    ringed: point.heavy_tail || reference.heavy_tail,
    remark: point.metric.higherIsBetter
      ? `higher in ${whole(forward ? pair.higher : pair.lower)} of ${counted(pair.pairs, 'pair')}`
      : `lower in ${whole(forward ? pair.lower : pair.higher)} of ${counted(pair.pairs, 'pair')}`,
  };
}

function differenceNotes(panel) {
  const points = panel.stops.map(([, place]) => data.points[place]);
  const notes = [];
  if (points.some((point) => point.leftOut > 0)) {
    notes.push('Filled markers and gaps: realizations on which either curve has no result are left out of both.');
  }
  if (points.some((point) => pairedSample(point).ringed)) {
    notes.push('Ringed markers: a few realizations decide one of the two means. Compare the medians instead.');
  }
  return notes;
}

const difference = {
  stem: () => 'difference',
  title: (metric) => titled(`${metric.heading} over ${view.reference.name}`, metric.differenceUnit),
  text: (sample, metric) => `${level(metric, sample.y)} ${metric.differenceUnit}`,
  notes: differenceNotes,
  hasIntervals: () => true,
  sample: pairedSample,
  companions: () => [],
  baseline: 0,
};

const outage = {
  stem: () => 'outage',
  title: (metric) => `Outage at ${thresholdText(metric)} (%)`,
  text: (sample) => (sample.y === undefined ? ABSENT : percent(sample.y)),
  notes: (panel) =>
    panel.stops.some(([, place]) => data.points[place].error > 0) ? ['Filled markers and gaps: realizations that ended in an error are left out.'] : [],
  hasIntervals: () => view.outageIntervals,
  quantity: { digits: 3 },
  sample(point) {
    if (point.rows === 0) return {};
    const rows = unserved(point, view.thresholds.get(point.metric));
    return { ...exactPercent(rows, point.rows), leftOut: point.error, remark: `${whole(rows)} of ${whole(point.rows)}` };
  },
  companions: () => [],
  range: () => shareAxis(view.logOutage),
};
