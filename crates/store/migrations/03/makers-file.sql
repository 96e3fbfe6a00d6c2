ALTER TABLE controller_type ADD COLUMN file_layouts TEXT; -- JSON
