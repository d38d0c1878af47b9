const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-57ONIPPF.js";import"./chunk-ZSP2UAB7.js";import"./chunk-CGH3U3NA.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{r as readerOf,o as referenceProcessor};
