"""The flat parts that make a skin a blade: its cutting edge, its ribs and its end plates."""
