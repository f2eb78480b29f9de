/**
 * For `--import`. It moves an example's server to a free port, so that its text can run unchanged.
 */
export const FREE_PORT = `data:text/javascript,${encodeURIComponent(`
  import { Server } from "node:net";
  const { listen } = Server.prototype;
  Server.prototype.listen = function () {
    return listen.call(this, 0, "127.0.0.1", () => console.log("port " + this.address().port));
  };
`)}`;
