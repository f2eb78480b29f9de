const LONGEST_TITLE = 200;

/**
 * Documents kept in memory. Each call takes the `access` that a guard gave, and stays in its
 * workspace.
 */
export function createDocuments() {
  const all = [
    { id: 1, workspace: "north", title: "Launch plan", author: "writer" },
    { id: 2, workspace: "south", title: "Price list", author: "admin" },
  ];
  return {
    list: ({ workspace }) => all.filter((document) => document.workspace === workspace),

    /** Gives the status and the body to answer with. */
    add({ identity, workspace }, { title }) {
      if (typeof title !== "string" || title.trim() === "" || title.length > LONGEST_TITLE) {
        return {
          status: 400,
          body: { error: `title must be text of 1 to ${LONGEST_TITLE} characters` },
        };
      }
      const document = { id: all.length + 1, workspace, title, author: identity.subject };
      all.push(document);
      return { status: 201, body: document };
    },
  };
}
