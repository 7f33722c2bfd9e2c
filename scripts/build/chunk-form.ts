// The wrappers that give built files the form that src/platform/chunk.ts describes.
import { buildId } from './build-id.ts';

const build = `{build:"${buildId()}"}`;

/** An AMD `define` that registers a module instead of running it. */
export const REGISTER = `((id,...chunk)=>globalThis[Symbol.for("vermeil/"+id)]=Object.assign(chunk,${build}))`;

/**
 * Registers a part of the classic script, but runs its entry, which then loads the parts. The entry
 * is also told how to run its own source as the worker.
 */
export const DEFINE_CLASSIC = `((id, names, factory) => {
  if (id !== 'vermeil') return ${REGISTER}(id, names, factory);
  const entry = {};
  factory((...call) => entry.require(...call), entry);
  entry.start(entry, 'const entry={};(' + factory + ')(0,entry);entry.serve()');
})`;
