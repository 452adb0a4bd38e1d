/** Stands for `node:sqlite`, which Node 20 lacks. fauxqs imports it for a persistence that is never switched on. */
export class DatabaseSync {
  constructor() {
    throw new Error('The packaged Soffit has no SQLite.');
  }
}
