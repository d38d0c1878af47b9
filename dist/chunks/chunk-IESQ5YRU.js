const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var o=Symbol("code"),t=n=>Array.isArray(n)?n:n?[n]:[];export{o as a,t as b};
