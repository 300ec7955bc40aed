// Notes which parts of the map's view are spoken for, so that labels can keep off them.

/**
 * @typedef {{x: number, y: number}} Pixel
 * @typedef {{x: number, y: number, width: number, height: number}} Box Given by its centre.
 */

const CELL = 4;
const ROUTE = 1;
/** Covering a marker or the edge is far worse than covering a route. */
export const SOLID = 40;

export class Clutter {
  #columns;
  #rows;
  #cells;

  /** @param {Pixel} size */
  constructor(size) {
    this.#columns = Math.ceil(size.x / CELL);
    this.#rows = Math.ceil(size.y / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
  }

  /**
   * @param {Pixel[]} path
   * @param {number} width
   */
  addRoute(path, width) {
    path.slice(1).forEach((to, index) => {
      const from = path[index];
      if (Math.max(from.x, to.x) < 0 || Math.min(from.x, to.x) > CELL * this.#columns) return;
      if (Math.max(from.y, to.y) < 0 || Math.min(from.y, to.y) > CELL * this.#rows) return;
      const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / CELL);
      for (let step = 0; step < steps; step++) {
        const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
        this.#mark({ x, y, width, height: width }, ROUTE);
      }
    });
  }

  /** @param {Box} box */
  addSolid(box) {
    this.#mark(box, SOLID);
  }

  /**
   * How much a label in this box would hide: 0 if nothing.
   * @param {Box} box
   */
  harm(box) {
    let sum = 0;
    this.#visit(box, (cell) => (sum += cell < 0 ? SOLID : this.#cells[cell]));
    return sum;
  }

  /**
   * @param {Box} box
   * @param {number} weight
   */
  #mark(box, weight) {
    this.#visit(box, (cell) => {
      if (cell >= 0) this.#cells[cell] = Math.max(this.#cells[cell], weight);
    });
  }

  /**
   * @param {Box} box
   * @param {(cell: number) => void} action Is given −1 for a cell out of view.
   */
  #visit({ x, y, width, height }, action) {
    for (let row = Math.floor((y - height / 2) / CELL); row * CELL < y + height / 2; row++) {
      for (let column = Math.floor((x - width / 2) / CELL); column * CELL < x + width / 2; column++) {
        const inView = row >= 0 && row < this.#rows && column >= 0 && column < this.#columns;
        action(inView ? row * this.#columns + column : -1);
      }
    }
  }
}
