const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{gc as o}from"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{o as parseToml};
