const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{b as t,be as o,c as e}from"./chunks/chunk-7LGOGA3K.js";import"./chunks/chunk-LWTTZFI2.js";import"./chunks/chunk-WTDU6PAA.js";export{o as build,e as createCache,t as formatDiagnostic};
