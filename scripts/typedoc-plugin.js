/**
 * A TypeDoc plugin that names modules as users import them, and fails on an undocumented export.
 */
export function load(app) {
  app.converter.on("resolveBegin", ({ project }) => {
    for (const module of project.children) {
      const [folder] = module.name.split("/");
      module.name = folder === "gate" ? "claimgate" : `claimgate/${folder}`;
    }
  });
  // TypeDoc's own check cannot ask for a comment on functions without asking it of every method.
  app.on("validateProject", (project) => {
    for (const module of project.children) {
      for (const exported of (module.children ?? []).filter((each) => !isDocumented(each))) {
        app.logger.error(`${module.name} exports ${exported.name} without a doc comment`);
      }
    }
  });
}

function isDocumented(exported) {
  const declaration = exported.isReference() ? exported.getTargetReflectionDeep() : exported;
  const signatures = declaration.signatures ?? declaration.type?.declaration?.signatures ?? [];
  return [declaration, ...signatures].some((each) => each.hasComment());
}
