const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Ma as t,Pa as e}from"./chunk-CGH3U3NA.js";function c(r,o){return e(t(r,o))?.toLowerCase()==="true"}export{c as a};
