packages:
  - packages/*
  - examples/*
  - test
  - test/support/express4
  - test/heavy
  - test/heavy/nest11
  - test/heavy/nest12
  - test/heavy/node24
  - bench

autoInstallPeers: false
confirmModulesPurge: false
updateNotifier: false

overrides:
  # The tests need Express 5 on a router that keeps no mount paths.
  express@5.1.0>router: 2.2.0
  # pnpm would fill these optional peers from test/heavy, and `npm test` would install them.
  "drizzle-orm>prisma": "-"
  "drizzle-orm>@prisma/client": "-"
  "drizzle-orm>@electric-sql/pglite": "-"
  "drizzle-orm>mysql2": "-"
  "drizzle-orm>postgres": "-"
  "sequelize>mysql2": "-"
  "@trpc/server>next": "-"
  # Prisma would get version 13, and pnpm would hoist that one. It crashes Node 20.
  "prisma>better-sqlite3": "-"

# Optional peers that the package loads itself. They stay out of its own devDependencies, which a git install fetches.
publicHoistPattern:
  - "@modelcontextprotocol/*"
  - better-sqlite3
  - drizzle-orm
  - hono
  - pg
  - ws

# The native part of SQLite. Nothing else needs its install script.
onlyBuiltDependencies:
  - better-sqlite3@12.11.1
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@nestjs/core"
  - "@prisma/engines"
  - bun
  - prisma
  - sharp
  - workerd
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver
