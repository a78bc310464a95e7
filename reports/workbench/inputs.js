// The inputs of the open case. A scope is an edition's id, or empty for what holds for all.
import { editionOf, state } from "./state.js";

const layers = () => [state.case.given, ...Object.values(state.case.per_edition)];
const scopeOf = (id) => editionOf(id).header_id.toLowerCase();

/** The records of a list: the chosen edition's own, if the case sets them apart. */
function recordsOf(list) {
  const own = state.view === "calculate" && state.case.per_edition[scopeOf(state.case.edition)]?.[list];
  if (Array.isArray(own)) return own;
  if (!Array.isArray(state.case.given[list])) state.case.given[list] = [];
  return state.case.given[list];
}

/** `layers[2].load` is the list, the record's index and the field. */
function parts(name) {
  const [, list, number, field] = name.match(/^(.+)\[(\d+)\]\.?(.*)$/) ?? [];
  return list && { list, index: number - 1, field };
}

export function setInput(name, scope, value) {
  const layer = scope ? (state.case.per_edition[scope] ??= {}) : state.case.given;
  const part = !scope && !(name in layer) && parts(name);
  const [holder, key] = part ? [recordsOf(part.list)[part.index] ?? {}, part.field] : [layer, name];
  if (value.trim()) holder[key] = value;
  else delete holder[key];
  if (scope && !Object.keys(layer).length) delete state.case.per_edition[scope];
}

export function removeInput(name) {
  for (const layer of layers()) delete layer[name];
  if (parts(name)) setInput(name, "", "");
}

/** Gives the name of the new record. */
export const addRecord = (list) => `${list}[${recordsOf(list).push({})}]`;

export function removeRecord(name) {
  const { list, index } = parts(name);
  if (recordsOf(list).length === 1) removeInput(list);
  else recordsOf(list).splice(index, 1);
}

/** Inputs that only the former edition knows stay with it, and so come back when it is chosen again. */
export function leaveBehind({ given, per_edition: apart }, former, formerNames, newNames) {
  for (const name of Object.keys(given).filter((name) => formerNames.has(name) && !newNames.has(name))) {
    (apart[scopeOf(former)] ??= {})[name] ??= given[name];
    delete given[name];
  }
}
