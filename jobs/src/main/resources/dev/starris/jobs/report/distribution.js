// The chart along the objective's level: its distribution or, on a logarithmic axis, the outage.

const BAND_SAMPLES = 40;
const DISTRIBUTION_MARKERS = 5;

/** A share has no place on a logarithmic axis where it is 0. */
const onShareAxis = (sample, logarithmic) =>
  logarithmic ? { ...sample, y: sample.y || undefined, low: sample.low || -Infinity } : sample;

const shareAxis = (logarithmic) => (logarithmic ? { type: 'log', max: 100 } : { min: 0, max: 100 });

/** For each level, the rows that the chart counts from there on to the right. */
function stairs(point, logarithmic) {
  const { higherIsBetter } = point.metric;
  const levels = steps(point).filter(([value]) => Number.isFinite(value));
  const start = levels.length ? [[levels[0][0], point.steps[0] === null ? point.steps[1] : 0]] : [];
  const counted = (rows) => (higherIsBetter ? valueless(point) + rows : logarithmic ? point.rows - rows : rows);
  return [...start, ...levels].map(([value, rows]) => [value, counted(rows)]);
}

function distributionSeries(point, logarithmic) {
  const { curve, rows } = point;
  const all = stairs(point, logarithmic).filter(([, count]) => count > 0 || !logarithmic);
  const markerStride = Math.ceil(all.length / DISTRIBUTION_MARKERS);
  const items = all.map(([x, count], i) => ({ value: [x, (100 * count) / rows], symbolSize: i % markerStride === 1 ? 9 : 0, itemStyle: outline(curve) }));
  const line = lineSeries(curve, curve.name, { data: items, lineStyle: { type: lineType(curve) }, step: 'end', showAllSymbol: true, silent: true });
  if (!view.shareIntervals) return [line];
  const stride = Math.ceil(all.length / BAND_SAMPLES);
  const some = all.filter((step, i) => i % stride === 0 || Math.min(i, all.length - i) < BAND_SAMPLES / 4);
  return [line, intervalSeries(curve, some.map(([x, count]) => ({ x, ...onShareAxis(exactPercent(count, rows), logarithmic) })), true)];
}

function distributionOption(metric, points) {
  const logarithmic = view.logDistribution;
  const counted = logarithmic ? 'in outage' : metric.higherIsBetter ? 'below it' : 'served';
  return {
    keys: points.map((point) => curveKey(point.curve, [shareOf(point, point.error)])),
    xAxis: axisOption(titled(metric.heading, metric.unit)),
    yAxis: axisOption(`Realizations ${counted} (%)`, shareAxis(logarithmic)),
    series: [...points.flatMap((point) => distributionSeries(point, logarithmic)), guide({ xAxis: view.thresholds.get(metric) })],
  };
}
