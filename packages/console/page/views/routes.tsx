import { useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { Badge, Heading } from "../parts/states.tsx";
import { describeQuestion } from "../parts/text.ts";
import { useDebounced, useListing } from "../session/hooks.ts";

export function Routes() {
  const [search, setSearch] = useState("");
  return (
    <>
      <Heading title="Routes" about="Every route and method, and what it requires." />
      <div class="toolbar">
        <Field label="Route or method" type="search" placeholder="Filter" onChange={setSearch} />
      </div>
      <Listing
        query={useListing("routes.list", { search: useDebounced(search) })}
        empty={
          search
            ? "Nothing matches."
            : "No routes are known. On Express and Koa they are listed once the app has called guard.assertCovered."
        }
        columns={{
          Kind: ({ kind }) => <Badge>{kind}</Badge>,
          Name: ({ name }) => <code>{name}</code>,
          Requires: ({ requirements }) => (
            <span class="names">
              {requirements.map(describeQuestion).map((text) => (
                <Badge
                  key={text}
                  tone={text === "public" || text === "optional" ? "mixed" : "accent"}
                >
                  {text}
                </Badge>
              ))}
            </span>
          ),
        }}
      />
    </>
  );
}
