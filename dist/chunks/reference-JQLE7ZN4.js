const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-GRIC6APF.js";import"./chunk-ZSP2UAB7.js";import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{r as readerOf,o as referenceProcessor};
