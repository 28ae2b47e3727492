local inside = 0
for row = 0, 399 do
  for column = 0, 599 do
    local cx, cy, x, y, rounds = column / 200.0 - 2.0, row / 200.0 - 1.0, 0.0, 0.0, 0
    while rounds < 200 and x * x + y * y < 4.0 do
      local next = x * x - y * y + cx
      y = 2.0 * x * y + cy; x = next; rounds = rounds + 1
    end
    if rounds == 200 then inside = inside + 1 end
  end
end
io.write(inside)
