TEST 'a program means the global of its own resource'
  SCAN(2); ASSERT_EQ(Left.Count, 2); ASSERT_EQ(Plant.Right.Count, 120);
END_TEST

TEST 'tasks with no interval run by priority'
  SCAN(); ASSERT_EQ(Trail, 21);
END_TEST

TEST 'VAR_CONFIG places a global, and each element of an array of instances'
  SCAN(2); ASSERT(NOT FIELD(%QX0.0) AND FIELD(%QX0.1) AND FIELD(%QX0.7));
END_TEST
