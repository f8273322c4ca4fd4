// What a panel can show. A measure's sample of a point is { y, low, high, hollow, ringed, remark },
// and y is undefined where the point has none.

function powerRemark(point) {
  const rows = point.lacking > 0 ? `no design in ${whole(point.lacking)} of ${whole(point.rows)}` : counted(point.rows, 'row');
  return point.heavy_tail ? `${rows}; heavy tail, median ${fixed(point.p50_power_dbm)} dBm` : rows;
}

const power = {
  stem: 'power',
  hasOverlay: true,
  title: () => 'Mean transmit power (dBm)',
  text: (sample) => `${fixed(sample.y)} dBm`,
  notes: (panel) => panel.notes,
  hasIntervals: () => view.intervals,
  sample: (point) => ({
    y: point.mean_power_dbm,
    low: point.ci_low_dbm ?? -Infinity,
    high: point.ci_high_dbm,
    hollow: point.lacking > 0,
    ringed: point.heavy_tail,
    remark: powerRemark(point),
  }),
  companions: () => [
    ...(view.unrefined ? [{ name: 'unrefined', dash: 'dashed', field: 'mean_unrefined_power_dbm' }] : []),
    ...(view.bounds ? [{ name: 'bound', dash: 'dotted', field: 'mean_lower_bound_dbm' }] : []),
  ],
};

function pairedSample(point) {
  const reference = point.scenario.points.find((other) => other.look === view.reference);
  const isPair = (pair, a, b) => pair.point === a?.place && pair.reference === b?.place;
  const pair = point.scenario.pairs.find((it) => isPair(it, point, reference) || isPair(it, reference, point));
  if (!pair) return {};
  const forward = pair.point === point.place;
  const y = forward ? pair.db : -pair.db;
  return {
    y,
    ...(pair.halfWidth === undefined ? {} : { low: y - pair.halfWidth, high: y + pair.halfWidth }),
    hollow: point.lacking + reference.lacking > 0,
    ringed: point.heavy_tail || reference.heavy_tail,
    remark: `lower in ${whole(forward ? pair.lower : pair.higher)} of ${counted(pair.pairs, 'pair')}`,
  };
}

function differenceNotes(panel) {
  const points = panel.stops.map(([, place]) => data.points[place]);
  const notes = [];
  if (points.some((point) => point.lacking > 0)) {
    notes.push('Hollow markers and gaps show where realizations without a design are left out.');
  }
  if (points.some((point) => pairedSample(point).ringed)) {
    notes.push('Ringed markers: a few realizations decide one of the two means. Compare the medians instead.');
  }
  return notes;
}

const difference = {
  stem: 'difference',
  title: () => `Power over ${view.reference.name} (dB)`,
  text: (sample) => `${fixed(sample.y)} dB`,
  notes: differenceNotes,
  hasIntervals: () => true,
  sample: pairedSample,
  companions: () => [],
  baseline: 0,
};

const outage = {
  stem: 'outage',
  title: () => `Outage at ${fixed(view.budget, 1)} dBm (%)`,
  text: (sample) => (sample.y === undefined ? ABSENT : percent(sample.y)),
  notes: () => [],
  hasIntervals: () => false,
  sample(point) {
    if (point.rows === 0) return {};
    const rows = unserved(point, view.budget);
    return { y: (100 * rows) / point.rows, remark: `${whole(rows)} of ${whole(point.rows)}` };
  },
  companions: () => [],
  range: { min: 0, max: 100 },
};
