// Places for the nodes of a graph: in layers from the top down, each node near those that it is joined to.

const GAP = 14,
  ROW = 76,
  LANE = 4,
  SWEEPS = 8;

/** A layer for each node. The edge that closes a cycle, as in a system of equations, does not count. */
function layersOf(nodes, edges) {
  const after = new Map(nodes.map(({ id }) => [id, []]));
  for (const { from, to } of edges) after.get(from).push(to);
  const finished = [],
    seen = new Set();
  for (const { id } of nodes) {
    const stack = seen.has(id) ? [] : [[id, after.get(id).values()]];
    seen.add(id);
    while (stack.length) {
      const { value: next, done } = stack.at(-1)[1].next();
      if (done) finished.push(stack.pop()[0]);
      else if (!seen.has(next)) {
        seen.add(next);
        stack.push([next, after.get(next).values()]);
      }
    }
  }
  const order = new Map(finished.toReversed().map((id, place) => [id, place]));
  const onward = (id) => after.get(id).filter((next) => order.get(next) > order.get(id));
  const layers = new Map(nodes.map(({ id }) => [id, 0]));
  for (const id of order.keys()) {
    for (const next of onward(id)) layers.set(next, Math.max(layers.get(next), layers.get(id) + 1));
  }
  for (const id of finished) {
    // an input stands just above its first use, and not at the very top
    if (onward(id).length) layers.set(id, Math.min(...onward(id).map((next) => layers.get(next))) - 1);
  }
  return layers;
}

/** Each cell as near as it can be to the middle of its neighbours: cells that would overlap move as one block. */
function settle(row, neighbours) {
  for (const cell of row) {
    const others = neighbours(cell);
    cell.aim = others.length ? others.reduce((sum, other) => sum + other.x, 0) / others.length : cell.x;
  }
  row.sort((a, b) => a.aim - b.aim);
  const blocks = [];
  let offset = 0;
  for (const cell of row) {
    const room = cell.width + (cell.id === undefined ? LANE : GAP);
    cell.offset = offset + room / 2;
    offset += room;
    let block = { cells: [cell], sum: cell.aim - cell.offset };
    while (blocks.length && blocks.at(-1).sum / blocks.at(-1).cells.length > block.sum / block.cells.length) {
      const before = blocks.pop();
      block = { cells: [...before.cells, ...block.cells], sum: before.sum + block.sum };
    }
    blocks.push(block);
  }
  for (const { cells, sum } of blocks) for (const cell of cells) cell.x = sum / cells.length + cell.offset;
}

/** Gives each node, which has a `width`, its `x` and `y`, and each edge its `points` from the top down. */
export function layOut(nodes, edges) {
  const layers = layersOf(nodes, edges),
    rows = [];
  const put = (cell, layer) => {
    (rows[layer] ??= []).push(Object.assign(cell, { x: 0, y: (layer + 0.5) * ROW, above: [], below: [] }));
    return cell;
  };
  const cells = new Map(nodes.map((node) => [node.id, put(node, layers.get(node.id))]));
  const lanes = new Map(); // the long edges from one node run down one lane
  for (const edge of edges) {
    edge.upward = layers.get(edge.from) > layers.get(edge.to);
    const [top, bottom] = edge.upward ? [edge.to, edge.from] : [edge.from, edge.to];
    edge.points = [cells.get(top)];
    for (let layer = layers.get(top) + 1; layer < layers.get(bottom); layer++) {
      const name = `${layer} ${top}`;
      if (!lanes.has(name)) lanes.set(name, put({ width: LANE }, layer));
      edge.points.push(lanes.get(name));
    }
    edge.points.push(cells.get(bottom));
    for (const [place, lower] of edge.points.slice(1).entries()) {
      const upper = edge.points[place];
      if (upper.below.includes(lower)) continue;
      upper.below.push(lower);
      lower.above.push(upper);
    }
  }
  const filled = rows.filter(Boolean);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of filled) settle(row, (cell) => cell.above);
    for (const row of filled.toReversed()) settle(row, (cell) => cell.below);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of filled) settle(row, (cell) => [...cell.above, ...cell.below]);
  }
  const all = filled.flat();
  const left = all.reduce((least, cell) => Math.min(least, cell.x - cell.width / 2), Infinity) - GAP;
  for (const cell of all) cell.x -= left;
  return {
    width: all.reduce((most, cell) => Math.max(most, cell.x + cell.width / 2), 0) + GAP,
    height: rows.length * ROW,
  };
}
