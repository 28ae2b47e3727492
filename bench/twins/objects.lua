local Counter = {}
Counter.__index = Counter
function Counter:step() return 1 end
function Counter:tick() self.count = self.count + self:step() end
local Double = {tick = Counter.tick}
Double.__index = Double
function Double:step() return 2 end
local total = 0
for i = 1, 1000000 do
  local counter = setmetatable({count = 0}, Counter)
  if i % 2 == 0 then counter = setmetatable({count = 0}, Double) end
  for j = 1, 5 do counter:tick() end
  total = total + counter.count
end
io.write(total)
