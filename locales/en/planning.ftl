## Municipalities, units and controller types

tab-municipality = Municipalities
tab-unit = Units
tab-controller-type = Controller types
about-controller-type = A controller type says how much a controller holds, and in which order its maker’s tool asks for the values.
about-municipality = A municipality exists as soon as a siren or an area names it. Renaming it here renames it everywhere.
about-unit = A unit exists as soon as a pager names it. Renaming it here renames it on all of its pagers.
