const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-DAHQ2SDT.js";import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as pathSpec,r as wildcards};
