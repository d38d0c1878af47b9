const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Ma as t,Pa as e}from"./chunk-7LGOGA3K.js";function c(r,o){return e(t(r,o))?.toLowerCase()==="true"}export{c as a};
