"""Read the solids that the user joins to a blade: as plates, as stock, or as they are."""
