coverage-title = Coverage
field-needed_level_db = Level needed outdoors
field-boundary_credit = Source of the boundaries
typical-levels = Typical levels …
typical-level = { $siren }: { $level_db } dB(A), about { $metres } m
typical-siren-motor-e57 = Motor siren E57
typical-siren-electronic-600 = Electronic, 600 W
typical-siren-electronic-1200 = Electronic, 1200 W

coverage-basis-all = All sirens, planned ones too
coverage-basis-ready = Today: ready sirens only
people-in-range = Within range
people-reached-today = Reached today
people-not-ready = Not reached: no siren is ready
people-out-of-range = Not reached: out of range
people-hear-it = Hear the alarm
people-unknown = Unknown
people-hear-nothing = Hear nothing
coverage-headline = { $meaning }: { $reached } of { $population } people ({ $percent } %).
coverage-today = The ready sirens reach { $reached } of { $population } people ({ $percent } %).
coverage-who-not = Who hears nothing?
coverage-limits = An estimate for flat ground and people outdoors at { $level } dB(A); it ignores hills, buildings and wind, and replaces no acoustic survey.
coverage-without-range = { $count ->
        [one] 1 siren has no range or no position, and reaches nobody in these figures.
       *[other] { $count } sirens have no range or no position, and reach nobody in these figures.
    }
coverage-without-range-are = Without a range or a position: { $sirens }
coverage-uninhabited = { $count ->
        [one] No people have been imported for 1 municipality.
       *[other] No people have been imported for { $count } municipalities.
    }
coverage-no-population = No population has been imported, so it is unknown how many people are reached.
coverage-outside = People outside today's boundaries who are counted: { $count }. Import the population again if the boundaries have changed.
coverage-how-to-import = Import the census with “import --as population”.
coverage-unknown-format = { $path }: the ending must be png, svg, geojson, xlsx, csv or tsv.
coverage-legend = { $meaning } ({ $people })
would-reach = { $count ->
        [one] If ready, it would reach 1 more person
       *[other] If ready, it would reach { $count } more people
    }
would-reach-short = { $count ->
        [one] +1 person
       *[other] +{ $people } people
    }
would-reach-heading = Repair would reach
order-by-reach = Order by people reached

coverage-part-municipalities = Municipalities
coverage-part-sirens = Ranges
coverage-part-gaps = Gaps
coverage-part-cells = Cells
coverage-population = People
coverage-percent = Reached in %
coverage-counts = Counts
coverage-range = Range in m
coverage-in-range = People within it
coverage-only-reached = Reached by no other
coverage-result = Result
gap-number = No.
gap-whereabouts = Where
gap-at-siren = At the siren “{ $site }”
gap-from-siren = { $metres } m { $bearing } of the siren “{ $site }”
gap-range-unknown = { $whereabouts }. Perhaps no gap: the range of a siren nearby is unknown
gap-unnamed-range-unknown = Perhaps no gap: the range of a siren nearby is unknown
bearing-n = north
bearing-ne = north-east
bearing-e = east
bearing-se = south-east
bearing-s = south
bearing-sw = south-west
bearing-w = west
bearing-nw = north-west

credit-census = People: © Statistische Ämter des Bundes und der Länder, Zensus 2022, dl-de/by-2-0; own calculation
credit-places = People: { $name }
credit-demo = The people are invented.
credit-boundaries = Boundaries: { $source }
credit-background = Background: { $source }

map-basis = Which sirens count
map-gaps = The largest gaps
map-range = Range that counts
map-range-idle = Range that does not count
map-range-of = range { $metres } m
map-no-range = no range
map-without-range = { $count } without a range or a position, not counted
map-not-alerted = Not alerted
map-rehearsal = A rehearsal, not a real alarm
sounding-sounds = Sounds
sounding-fails = Fails
sounding-unknown = Unknown
sounding-not-alerted = Not alerted
map-as-table = As a table
map-save-picture = As a picture …
map-save-geojson = As GeoJSON …
map-find = Find a siren
map-open-hint = A click on a siren opens it.
map-move = Place or move a siren
map-move-hint = Click the siren, or search for it.
map-move-where = Click where { $id } stands. Enter takes the middle of the map, and Esc cancels.
map-moved = { $id } has a new position. Ctrl+Z undoes that.
map-import-population = Import the population to see who hears nothing
map-import-boundaries = Import boundaries and then the population to see who hears nothing
map-background = Background
background-file = MBTiles file
background-take = Apply
background-hint = QGIS writes such a file with its tool “Generate XYZ tiles (MBTiles)”. It stays where it is, and is used for this district on this computer. An empty field removes the background.
background-not-raster = The file has no raster tiles (PNG, JPEG or WebP). Vector tiles cannot be shown.
background-not-mbtiles = This is no readable MBTiles file ({ $detail }).
background-not-mbtiles-in-window = This is no readable MBTiles file.

council-title = Who would hear the warning?
council-title-short = Council report
council-reached = Today about { $reached } of { $population } people would hear a warning from the sirens ({ $percent } %).
council-not-reached = A further { $doubtful } live near sirens that are not known to be ready to warn, or that only give fire alarms. { $beyond } live out of every range. { $sirens }
council-sirens = Sirens, planned ones included: { $sirens }. Ready: { $ready }. Converted to digital radio: { $converted }.
council-municipalities = The municipalities
council-chart = Blue is what is reached today. Yellow would be added if all sirens were ready, and those for fire alarms only gave the warning too.
council-people = People reached
council-ready = Sirens ready
council-converted = Converted
council-share = { $reached } of { $all }
council-others = { $count } others
council-gaps = No siren would be heard here even if all were ready and gave the warning. The numbers are on the map.

table-population = Population
population-hint = Choose the population of the 2022 census in the 100 m grid (www.zensus2022.de, “Gitterdaten”), as ZIP or CSV, or a list of places with positions and inhabitants. What lies within the municipal boundaries is kept. It replaces the present population, and cannot be undone.
population-import = Read the population
population-reading = Reading the population …
population-reading-mib = MiB read
population-imported = People: { $population }. Inhabited cells or places: { $cells }.
population-replaced = This replaces the { $before } people so far. It is no step in the history, and cannot be undone.
population-no-table = The population is no table of the plan. “import --as population” reads it, and “coverage --table cells” writes it.
population-no-boundaries = Import the municipal boundaries first. They decide which cells of the census belong to the district.
population-coarse = This is the grid of 1 km or 10 km, which is too coarse for a siren's range. Take Zensus2022_Bevoelkerungszahl_100m-Gitter.csv.
population-no-census = The file does not begin with the census's columns (x_mp_100m, y_mp_100m, Einwohner), and the limit for a list of places is { $limit } MiB.
population-no-columns = Columns are missing: either x_mp_100m, y_mp_100m and Einwohner as in the census, or “Population” and a position such as “Latitude” and “Longitude”.
population-at-row = Row { $row }: { $cause }
population-not-a-count = “{ $value }” is no number of inhabitants.
population-not-in-grid = “{ $value }” is no coordinate in the census's grid (EPSG:3035).
population-abroad = The position is not in Germany.
population-cell-twice = The cell at { $lat }; { $lon } is in the file more than once.
population-too-many = More than { $limit } cells lie within the boundaries. Keep only your own district's boundaries.
population-nobody = The file has no people within the municipal boundaries. Nothing was changed.
population-skipped = Rows skipped: { $count }. { $first }
population-outside = Places left out because they lie outside the boundaries: { $count }.
population-no-places = Left out because it is struck through or has no position: row { $rows }.

boundaries-key = District key
boundaries-key-hint = The first five digits of a municipality's official key. With it, only your district is taken from a file of all Germany.
boundaries-bad-key = “{ $key }” is no district key. It has five digits, such as 09162.
boundaries-no-keys = The file has no official keys (AGS or ARS) by which a district could be chosen.
boundaries-key-not-found = No municipality has the district key { $key }. Those in the file run from { $first } to { $last }.
boundaries-other-districts = Areas left out because they are not in district { $key }: { $count }.
boundaries-several-districts = The file has municipalities of { $count } districts. With the district key you take only your own. If you have imported them all, undo that first.
boundaries-layer = Only the layer “{ $layer }” is read. The file has: { $sheets }.
boundaries-layer-label = Layer
boundaries-credit = Official boundaries mostly require a credit. Enter it with the district as the source of its boundaries, and every map shows it.
boundaries-no-properties = The area has no properties, and so no name. Give it a property “name” in your GIS.
shapefile-not-zipped = This is only one part of a shapefile. Put it into a ZIP file with the files of the same name (.dbf, .shx, .prj, .cpg).
shapefile-no-table = The shapefile “{ $name }” lacks its table (.dbf).
shapefile-mismatch = In the shapefile “{ $name }”, the geometries and the table's rows differ in number.
geopackage-no-features = This is an SQLite file, but no GeoPackage with points or areas.
sheet-topojson = This is TopoJSON. Open the file in QGIS or mapshaper, and save it as GeoJSON.
sheet-osm-xml = This is OpenStreetMap's OSM XML. Export the data as GeoJSON in Overpass Turbo or QGIS.
sheet-osm-no-sirens = Features left out because OpenStreetMap does not tag them as sirens: { $count }.

cli-coverage = Estimates how many people the sirens reach
arg-coverage-basis = all (default): all that are not out of service. ready: the ready ones with an address for the warning
arg-needed-level = The level needed, in dB(A); otherwise the district's, or 65
arg-coverage-table = municipalities (default), sirens, gaps or cells
arg-coverage-output = Writes the map (png, svg), sirens and ranges (geojson), or the table (xlsx, csv)
arg-council = The short report for a council
arg-district-key = Of boundaries, takes only those with this five-digit district key
arg-by-reach = Puts first what would add the most people reached
