"""Views of the blade and of its flat parts, with what is measured on them."""
