import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var c=/^\**!|@preserve|@cc_on|licen[cs]e|copyright|©/i;export{c as a};
