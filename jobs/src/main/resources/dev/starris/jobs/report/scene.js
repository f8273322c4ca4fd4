// The scene from above, whole and close to the surface. A metre is as long on x as on y.

const SIDES = { T: { name: 'T users', colour: '#0072B2', symbol: 'circle' }, R: { name: 'R users', colour: '#D55E00', symbol: 'diamond' } };

/** The edge of where a user may stand: a circle, or a half-circle before or behind a surface of this azimuth. */
function userOutline({ x, y, radius, towardsY, azimuth = 0 }) {
  const turn = towardsY === undefined ? 2 * Math.PI : towardsY * Math.PI;
  const angles = Array.from({ length: 49 }, (_, i) => (azimuth * Math.PI) / 180 + (turn * i) / 48);
  return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

/** The two axes of a square with round ends that holds these places. */
function squareAround(places) {
  const ranges = [0, 1].map((i) => [Math.min(...places.map((it) => it[i])), Math.max(...places.map((it) => it[i]))]);
  const span = 1.1 * Math.max(...ranges.map(([low, high]) => high - low), 0.01);
  const decade = 10 ** Math.floor(Math.log10(span / 5));
  const interval = [1, 2, 5, 10].map((factor) => factor * decade).find((step) => span / step <= 5);
  const half = Math.ceil(span / interval / 2 + 0.5);
  return ranges.map(([low, high]) => {
    const middle = Math.round((low + high) / 2 / interval);
    return { min: (middle - half) * interval, max: (middle + half) * interval, interval };
  });
}

function userSeries(user) {
  const { name, colour, symbol } = SIDES[user.side];
  const onEdge = user.towardsY !== undefined;
  const place = onEdge ? userOutline(user)[24] : [user.x, user.y];
  return [
    { type: 'scatter', name, color: colour, symbol, symbolSize: 8, data: [place] },
    { type: 'line', name: `${name} area`, color: colour, symbol: 'none', lineStyle: { width: 1.2, type: onEdge ? 'solid' : 'dashed' }, data: userOutline(user) },
  ];
}

function surfaceSeries({ x, y, azimuth }) {
  return { type: 'scatter', name: 'Surface', color: '#009E73', symbol: 'rect', symbolSize: [22, 4], symbolRotate: azimuth, data: [[x, y]] };
}

function sceneOption(scene, whole) {
  const places = [...scene.surfaces.map(({ x, y }) => [x, y]), ...scene.users.flatMap(userOutline), ...(whole ? [scene.base] : [])];
  const [x, y] = squareAround(places);
  const series = [
    { type: 'scatter', name: 'Base station', color: INK, symbol: 'triangle', symbolSize: 12, data: [scene.base] },
    ...scene.surfaces.map(surfaceSeries),
    ...scene.users.flatMap(userSeries),
  ];
  const names = new Set(series.filter(({ type }) => type === 'scatter').map(({ name }) => name));
  return {
    keys: [...names].map((name) => ({ name, text: name })),
    square: true,
    xAxis: axisOption('x (m)', x),
    yAxis: axisOption('y (m)', y),
    series: series.map((it) => ({ ...it, silent: true })),
  };
}

function addSceneCards() {
  const choice = { items: data.scenes, chosen: 0 };
  for (const [stem, whole, note] of [['scene', true, 'The whole scene.'], ['users', false, 'The surface and the users.']]) {
    addCard('scene', choice, (scene) => ({ stem, option: sceneOption(scene, whole), notes: [element('p', {}, note)] }));
  }
}
