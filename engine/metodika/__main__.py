from metodika.cli.main import main

raise SystemExit(main())
