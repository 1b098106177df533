// Flattens a model with the WebAssembly build of MiniZinc, which its makers publish on npm for browsers.
// usage: node flatten.mjs PACKAGE_FOLDER SOLVER_FOLDER MODEL OUTPUT
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

const [packageFolder, solverFolder, model, output] = process.argv.slice(2);
const fileOf = (name) => path.resolve(packageFolder, "dist", name);

// The package's worker runs here with the few things that a browser would give it.
let send;
let receive;
const reply = () => new Promise((resolve) => (receive = resolve));
const scope = {
  console, performance, crypto, setTimeout, clearTimeout, TextDecoder, TextEncoder, URL, Response, WebAssembly,
  ArrayBuffer, Uint8Array,
  WorkerGlobalScope: class {},
  importScripts() {},
  location: { href: "worker:/", pathname: "/" },
  addEventListener: (type, listener) => (send = (data) => listener({ data })),
  postMessage: (message) => receive(message),
  fetch: async (file) => new Response(fs.readFileSync(file), { headers: { "Content-Type": "application/wasm" } }),
  XMLHttpRequest: class {
    open(method, file) {
      this.response = new Uint8Array(fs.readFileSync(file)).buffer;
      this.status = 200;
    }
    send() {
      setTimeout(() => this.onload({}));
    }
  },
};
scope.self = scope;
vm.runInNewContext(fs.readFileSync(fileOf("minizinc-worker.js"), "utf8"), scope);

const ready = reply();
send({ wasmURL: fileOf("minizinc.wasm"), dataURL: fileOf("minizinc.data") });
await ready;

const files = { "model.mzn": fs.readFileSync(model, "utf8") };
for (const name of fs.readdirSync(solverFolder, { recursive: true })) {
  if (fs.statSync(path.join(solverFolder, name)).isFile()) {
    files[name] = fs.readFileSync(path.join(solverFolder, name), "utf8");
  }
}
const ended = reply();
send({ files, args: ["-c", "--solver", "./csp.msc", "--fzn", "flat.fzn", "model.mzn"], outputFiles: ["flat.fzn"] });
const result = await ended;
process.stderr.write(result.stderr ?? result.message ?? "");
if (result.code !== 0) {
  process.exit(1);
}
fs.writeFileSync(output, result.outputFiles["flat.fzn"]);
