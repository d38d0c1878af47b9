const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var{Readable:e,pipeline:o}=process.getBuiltinModule("node:stream");export{e as a,o as b};
