site_name: rockrules
theme:
  name: readthedocs
  highlightjs: false
extra_css: [tables.css]
use_directory_urls: false
hooks: [tools/ruleset_pages.py]
validation:
  anchors: warn
  omitted_files: warn
not_in_nav: |
  /tables/
  /tablas/
nav:
  - First steps: index.md
  - Using it:
      - Field sheets: sheets.md
      - Systems and results: systems.md
      - Swapping editions: editions.md
      - Regional rulesets: regional.md
      - Auditing: auditing.md
      - Slopes and correlations: slopes.md
      - Factor of safety: factor-of-safety.md
      - Report and page: report-and-page.md
      - Python and large data: python.md
  - Reference:
      - Rating tables: tables/index.md
      - Tablas de valoración: tablas/index.md
      - Conventions: conventions.md
      - The ruleset format: ruleset-format.md
      - Speed: speed.md
      - Architecture: architecture.md
      - Compatibility: compatibility.md
