local function reversed(from)
  local done = nil
  while from do done = {head = from.head + 1, tail = done}; from = from.tail end
  return done
end
local items = nil
for i = 1, 1000000 do items = {head = i, tail = items} end
for round = 1, 6 do items = reversed(items) end
io.write(items.head)
