from gasproof.cli import main

raise SystemExit(main())
