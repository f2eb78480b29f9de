import type { Access } from "claimgate";

const MAX_TITLE_LENGTH = 200;

interface Document {
  readonly id: number;
  readonly workspace: string | undefined;
  readonly title: string;
  readonly author: string;
}

/** Documents kept in memory. Each method takes a guard's `access`, and stays in its workspace. */
export class Documents {
  readonly #all: Document[] = [
    { id: 1, workspace: "north", title: "Launch plan", author: "writer" },
    { id: 2, workspace: "south", title: "Price list", author: "admin" },
  ];

  list({ workspace }: Access): Document[] {
    return this.#all.filter((document) => document.workspace === workspace);
  }

  /** Returns the status and the body of the response. */
  add({ identity, workspace }: Access, input: unknown): { status: number; body: object } {
    const title =
      typeof input === "object" && input !== null && "title" in input ? input.title : undefined;
    if (typeof title !== "string" || title.trim() === "" || title.length > MAX_TITLE_LENGTH) {
      const error = `title must be text of 1 to ${MAX_TITLE_LENGTH} characters`;
      return { status: 400, body: { error } };
    }
    const document = { id: this.#all.length + 1, workspace, title, author: identity.subject };
    this.#all.push(document);
    return { status: 201, body: document };
  }
}
