const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var{on:e,once:o}=process.getBuiltinModule("node:events");export{e as a,o as b};
