const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var c=/^\**!|@preserve|@cc_on|licen[cs]e|copyright|©/i;export{c as a};
