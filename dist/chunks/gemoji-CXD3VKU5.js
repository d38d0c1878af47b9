const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a,b,c}from"./chunk-P7HVMOE2.js";import"./chunk-WTDU6PAA.js";export{c as emojiToName,a as gemoji,b as nameToEmoji};
