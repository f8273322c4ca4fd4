// A chart along one of the study's axes, as an ECharts option that layout.js completes.

const MAX_MARKERS = 25;

function axisOption(name, extra) {
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    scale: true,
    axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
    axisTick: { show: true },
    axisLabel: { hideOverlap: true, formatter: (value) => shortest(value) },
    splitLine: { lineStyle: { color: '#e6e8eb' } },
    ...extra,
  };
}

function xAxisOption(scale, places) {
  if (scale.kind === 'WORDS') {
    return axisOption(scale.title, {
      min: scale.min,
      max: scale.max,
      interval: 0.5,
      axisTick: { show: false },
      splitLine: { show: false },
      words: scale.ticks.map((tick) => tick.text),
    });
  }
  if (scale.kind === 'LOGARITHMIC') {
    return axisOption(scale.title, { type: 'log', min: scale.min, max: scale.max });
  }
  const [min, max] = [Math.min(...places), Math.max(...places)];
  const step = scale.ticks[1]?.value - scale.ticks[0].value;
  const even = scale.ticks.every((tick, i) => Math.abs(tick.value - min - i * step) < 1e-9 * step);
  const spacing = even ? { interval: step } : { minInterval: places.every(Number.isInteger) ? 1 : 0 };
  return axisOption(scale.title, { min, max, ...spacing });
}

const lineType = ({ dash }) => (dash.length ? dash.map((length) => 1.3 * length) : 'solid');
const outline = (curve) => ({ color: 'transparent', borderColor: curve.colour, borderWidth: 1.5 });

/** The legend's key for the series of a curve. */
const curveKey = (curve, shares) => ({ name: curve.name, text: legendName(curve, shares), itemStyle: outline(curve) });

function lineSeries(curve, name, extra) {
  return { type: 'line', name, color: curve.colour, symbol: `path://${curve.marker}`, symbolKeepAspect: true, ...extra };
}

function meanSeries(curve, samples, joined) {
  const stride = joined ? Math.ceil(samples.length / MAX_MARKERS) : 1;
  const items = samples.map((sample, i) => ({
    value: [sample.x, sample.y ?? null],
    sample: () => sample, // ECharts would copy an object, and all that it refers to.
    symbolSize: i % stride === 0 || sample.leftOut || samples[i - 1].y === undefined ? 11 : 0,
    itemStyle: sample.leftOut ? {} : outline(curve),
  }));
  return lineSeries(curve, curve.name, { data: items, showAllSymbol: true, lineStyle: { width: joined ? 2 : 0, type: lineType(curve) } });
}

function ringSeries(curve, samples) {
  return {
    type: 'scatter',
    name: `${curve.name} rings`,
    silent: true,
    tooltip: { show: false },
    symbolSize: 20,
    itemStyle: { color: 'none', borderColor: curve.colour, borderWidth: 1.5, opacity: 1 },
    data: samples.filter((sample) => sample.ringed).map(({ x, y }) => [x, y]),
  };
}

/** A band where neighbours both have an interval, and an error bar elsewhere. */
function intervalSeries(curve, samples, joined) {
  const stretches = [[]];
  for (const sample of samples) {
    if (sample.high !== undefined) stretches[stretches.length - 1].push(sample);
    if (sample.high === undefined || !joined) stretches.push([]);
  }
  const shape = (stretch, { coordSys }, api) => {
    const at = (x, y) => (Number.isFinite(y) ? api.coord([x, y]) : [api.coord([x, 0])[0], coordSys.y + coordSys.height]);
    const highs = stretch.map(({ x, high }) => at(x, high));
    const lows = stretch.map(({ x, low }) => at(x, low)).reverse();
    if (stretch.length > 1) {
      return { type: 'polygon', shape: { points: [...highs, ...lows] }, style: { fill: curve.colour, opacity: 0.18 } };
    }
    const cap = ([x, y]) => [[x, y], [x - 4, y], [x + 4, y], [x, y]];
    return { type: 'polyline', shape: { points: [...cap(highs[0]), ...cap(lows[0])] }, style: { stroke: curve.colour, fill: 'none' } };
  };
  return {
    type: 'custom',
    name: `${curve.name} interval`,
    silent: true,
    z: 1,
    tooltip: { show: false },
    encode: { x: 0, y: [1, 2] },
    // One item draws it all. The others only make the y axis reach their ends.
    data: stretches.flat().map(({ x, y, low, high }) => [x, Number.isFinite(low) ? low : y ?? high, high]),
    renderItem: (params, api) =>
      params.dataIndex > 0
        ? { type: 'group', children: [] }
        : { type: 'group', children: stretches.filter((it) => it.length).map((it) => shape(it, params, api)) },
  };
}

const DASHES = { dashed: [5, 3], dotted: [1.5, 3] };
const DASH_ICONS = { dashed: 'path://M0 0h4v1h-4zM6 0h4v1h-4z', dotted: 'path://M0 0h1v1h-1zM3 0h1v1h-1zM6 0h1v1h-1zM9 0h1v1h-1z' };

/** One for each kind of companion that is drawn, which borrows the name of its first series. */
function companionKeys(companions, series) {
  return companions.flatMap(({ key, dash }) => {
    const drawn = series.find((it) => it.key === key && it.data.some(([, y]) => y !== null));
    return drawn ? [{ name: drawn.name, text: key, icon: DASH_ICONS[dash], itemStyle: { color: INK } }] : [];
  });
}

function companionSeries(curve, samples, joined, { name, key, dash, field }) {
  return lineSeries(curve, `${curve.name} ${name}`, {
    key,
    // The mean bound of a few realizations is no bound on an adjusted mean.
    data: samples.map(({ x, point }) => [x, point.adjusted ? null : (point[field] ?? null)]),
    tooltip: { show: false },
    lineStyle: { width: joined ? 1.2 : 0, type: DASHES[dash] },
    symbol: joined ? 'none' : DASH_ICONS[dash],
    symbolSize: 18,
  });
}

/** Reference points, each group in its curve's colour, and a key for each of their names. */
function withOverlay(option, groups) {
  const shown = groups.filter((group) => !view.hidden.has(data.curves[group.curve]));
  const series = shown.map((group) =>
    lineSeries(group, `${group.name} `, { // The space keeps a name apart from a scheme's.
      data: group.places,
      z: 4,
      symbolSize: 13,
      showAllSymbol: true,
      lineStyle: { width: 0 },
      itemStyle: { borderColor: group.colour, borderWidth: 1 },
      tooltip: { show: false },
    }));
  const keys = new Map();
  for (const { name, symbol, color } of series) {
    const ink = keys.has(name) ? INK : color;
    keys.set(name, { name, text: name.trim(), icon: symbol, itemStyle: { color: ink, borderColor: ink, borderWidth: 1 } });
  }
  return { ...option, keys: [...option.keys, ...keys.values()], series: [...option.series, ...series] };
}

function tooltip(measure, metric, items) {
  const samples = [items].flat().map((item) => item.data.sample?.()).filter((sample) => sample?.y !== undefined);
  if (!samples.length) return '';
  const companions = measure.companions(metric);
  const withInterval = (text) => (measure.hasIntervals() ? [text] : []);
  const rows = samples.map((sample) => [
    sample.point.curve.name,
    measure.text(sample, metric),
    ...withInterval(interval(sample, measure.quantity ?? metric)),
    ...companions.map(({ field }) => level(metric, sample.point[field])),
    sample.remark,
  ]);
  const titles = ['', '', ...withInterval(measure.intervalTitle ?? '95% interval'), ...companions.map(({ name }) => name), ''];
  return element('div', {}, element('strong', {}, samples[0].point.scenario.caption), table(titles, rows));
}

function guide(place) {
  const markLine = { silent: true, symbol: 'none', label: { show: false }, lineStyle: { color: INK }, precision: 12, data: [place] };
  return { type: 'line', name: 'guide', data: [], markLine };
}

/** The points at a word, such as continuous, as lines across an axis of numbers. */
function levelSeries(panel, measure) {
  const places = panel.stops.map(([x]) => x);
  return panel.levels.flatMap((line) => {
    const point = data.points[line.point];
    const { y } = drawnSample(measure, point);
    if (y === undefined || view.hidden.has(point.curve)) return [];
    return lineSeries(point.curve, `${point.curve.name} ${line.name}`, {
      data: [[Math.min(...places), y], [Math.max(...places), y]],
      symbol: 'none',
      lineStyle: { width: 1, type: lineType(line) },
      tooltip: { show: false },
    });
  });
}

function levelNotes(panel) {
  const lines = new Map(panel.levels.map(({ name, dash }) => [name, dash[0] > dash[1] ? 'long' : 'short']));
  return [...lines].map(([name, length]) => `${name}: the level lines of ${length} dashes.`);
}

const drawnSample = (measure, point) => onShareAxis(measure.sample(point), measure.range?.().type === 'log');

function panelOption(panel, measure) {
  const joined = panel.x.kind !== 'WORDS';
  const companions = measure.companions(panel.metric);
  const keys = [];
  const series = [];
  for (const curve of shownCurves()) {
    const samples = panel.stops
      .map(([x, place]) => ({ x, point: data.points[place] }))
      .filter(({ point }) => point.curve === curve)
      .map((stop) => ({ ...stop, ...drawnSample(measure, stop.point) }));
    if (samples.every((sample) => sample.y === undefined)) continue;
    const levels = panel.levels.map((line) => data.points[line.point]).filter((point) => point.curve === curve);
    const points = [...samples.map(({ point }) => point), ...levels];
    keys.push(curveKey(curve, points.map((point) => shareOf(point, measure.sample(point).leftOut ?? Infinity))));
    series.push(meanSeries(curve, samples, joined), ringSeries(curve, samples));
    if (measure.hasIntervals()) series.push(intervalSeries(curve, samples, joined));
    series.push(...companions.map((companion) => companionSeries(curve, samples, joined, companion)));
  }
  series.push(...levelSeries(panel, measure));
  const hasBaseline = measure.baseline !== undefined;
  const option = {
    keys: [...keys, ...companionKeys(companions, series)],
    xAxis: xAxisOption(panel.x, panel.stops.map(([x]) => x)),
    yAxis: axisOption(measure.title(panel.metric), { scale: !hasBaseline, labelRoom: Math.max(46, 34 + 8 * (panel.metric.digits ?? 0)), ...measure.range?.() }),
    tooltip: { trigger: joined ? 'axis' : 'item', confine: true, formatter: (items) => tooltip(measure, panel.metric, items) },
    series: hasBaseline ? [...series, guide({ yAxis: measure.baseline })] : series,
  };
  return measure.hasOverlay ? withOverlay(option, panel.overlay) : option;
}
