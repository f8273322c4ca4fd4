// ECharts rounds its ticks to a fixed number of decimals, and so loses an axis of tiny numbers.
// Such an axis is drawn magnified, and its labels undo that.

const placeOf = (item) => item.value ?? item;

/** The power of ten that brings the largest of these numbers near 1, if it is tiny or huge. */
function magnification(numbers) {
  const largest = numbers.filter(Number.isFinite).reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  return largest > 0 && (largest < 1e-4 || largest > 1e15) ? 10 ** -Math.floor(Math.log10(largest)) : 1;
}

function magnifiedAxis(axis, factor) {
  const ends = ['min', 'max', 'interval'].filter((name) => name in axis).map((name) => [name, axis[name] * factor]);
  return { ...axis, ...Object.fromEntries(ends), axisLabel: { ...axis.axisLabel, formatter: (value) => shortest(value / factor) } };
}

function magnified(option) {
  const places = option.series.flatMap((series) => series.data.map(placeOf));
  const [fx, fy] = [option.xAxis, option.yAxis].map((axis, i) => (axis.type === 'log' ? 1 : magnification(places.map((place) => place[i]))));
  if (fx === 1 && fy === 1) return option;
  const moved = (place) => place.map((number, i) => (number === null ? null : number * (i === 0 ? fx : fy)));
  const movedGuide = (guide) => ('xAxis' in guide ? { xAxis: guide.xAxis * fx } : { yAxis: guide.yAxis * fy });
  const series = option.series.map(({ data: items, renderItem, markLine, ...rest }) => ({
    ...rest,
    data: items.map((item) => (item.value ? { ...item, value: moved(item.value) } : moved(item))),
    ...(renderItem && { renderItem: (params, api) => renderItem(params, { coord: (place) => api.coord(moved(place)) }) }),
    ...(markLine && { markLine: { ...markLine,  data: markLine.data.map(movedGuide) } }),
  }));
  return { ...option, series, xAxis: magnifiedAxis(option.xAxis, fx), yAxis: magnifiedAxis(option.yAxis, fy) };
}
