function staticImportsOf(id, context, found = new Set()) {
  if (found.has(id)) return found;
  found.add(id);
  for (const next of context.getModuleInfo(id)?.importedIds ?? []) staticImportsOf(next, context, found);
  return found;
}

/**
 * One chunk for each stage of start-up, holding what its module imports and no earlier stage has. Left to itself the
 * bundler makes dozens of small files, and Node reads them in several rounds.
 */
export function startUpChunks(stages) {
  return Object.entries(stages).map(([name, file], index, all) => {
    let members;
    return {
      priority: all.length - index,
      name(id, context) {
        members ??= staticImportsOf(file, context);
        return members.has(id) ? name : null;
      },
    };
  });
}
